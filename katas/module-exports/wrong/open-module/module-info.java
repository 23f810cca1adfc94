open module post {
    exports post.api;
    exports post.api.parcels;
}
