package io.netbound.model;

/** A place on Earth, in degrees. */
public record Location(double latitude, double longitude) {
    private static final double EARTH_RADIUS_KM = 6371.0088;

    public Location {
        if (!(Math.abs(latitude) <= 90 && Math.abs(longitude) <= 360)) {
            throw new InputException("latitude " + latitude + ", longitude " + longitude + " is not on Earth");
        }
    }

    /** The great-circle distance. */
    public double kmTo(Location other) {
        double north = Math.sin(Math.toRadians(other.latitude - latitude) / 2);
        double east = Math.sin(Math.toRadians(other.longitude - longitude) / 2);
        double shrink = Math.cos(Math.toRadians(latitude)) * Math.cos(Math.toRadians(other.latitude));
        return 2 * EARTH_RADIUS_KM * Math.asin(Math.min(1, Math.sqrt(north * north + shrink * east * east)));
    }
}
